/** What shoppers get now of the draft's campaigns and synonyms, judged by the publication that is serving. */
package dev.aisle.functions.service.effects;
