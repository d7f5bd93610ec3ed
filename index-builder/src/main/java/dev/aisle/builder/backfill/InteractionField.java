package dev.aisle.builder.backfill;

/** A field of an interaction, with the names that exports give its column or JSON member, the best match first. */
enum InteractionField {
    TYPE(
            "type",
            "event type,event name,interaction type,event,type,action,interaction,activity,behavior type,behavior,behaviour"),
    USER(
            "user_id",
            "user id,customer id,user,customer,customer user,customer number,customer no,shopper id,member id,account id,buyer id,uid,kundennummer,customer email,user email,billing email,email"),
    VISITOR(
            "anonymous_id",
            "anonymous id,anon id,visitor id,user pseudo id,client id,device id,cookie id,user token,visitor,session id,user session,session"),
    ORDER(
            "order",
            "order id,order number,order no,invoice no,invoice number,invoice id,invoice,transaction id,order,bestellnummer"),
    PRODUCTS(
            "product_ids",
            "product ids,product id,variant ids,variant id,item ids,item id,object ids,object id,article id,skus,sku,variant sku,product sku,item sku,lineitem sku,stock code,product code,item code,artikelnummer,line items,products,items,product,item"),
    GROUPS("product_group_ids", "product group ids,product group id"),
    QUANTITY("quantity", "quantity,qty,lineitem quantity,menge"),
    TIME(
            "timestamp",
            "timestamp,event timestamp,event time,date time,ts,occurred at,created at,order date,invoice date,purchase date,transaction date,event date,date created,order time,paid at,bestelldatum,date,datum,day,time"),
    /** Used when {@link #TIME} holds only a date. */
    CLOCK("time of day", "time of day,time,uhrzeit"),
    KEYWORDS(
            "search.keywords",
            "search keywords,keywords,query,search query,search term,search terms,keyword,q,search,term"),
    TOTAL(
            "search.total",
            "search total,total results,total hits,result count,results count,num results,nb hits,results,hits,total"),
    POSITION("position", "position,search position,click position,rank"),
    CONTEXT("custom_context", "custom context,context custom context");

    private final String label;
    private final String keys;

    InteractionField(String label, String names) {
        this.label = label;
        this.keys = "," + names.replace(" ", "") + ",";
    }

    /** What messages call it. */
    String label() {
        return label;
    }

    /** Lower for a better match, or -1 if the name, as {@link Header#key} gives it, is not one of this field's. */
    int rank(String key) {
        return keys.indexOf("," + key + ",");
    }
}
