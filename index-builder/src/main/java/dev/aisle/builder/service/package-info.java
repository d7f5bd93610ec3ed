/**
 * What is built when. {@link dev.aisle.builder.service.BuildService} runs the jobs that the builder function is sent,
 * and {@link dev.aisle.builder.service.PollingSchedule} finds the work where nothing sends events, as under
 * {@code aisle serve}. Nothing here knows Lambda's events or the command line.
 */
package dev.aisle.builder.service;
