package org.gammafold.demo.manifest;

import java.util.List;
import org.gammafold.demo.day.Spelling;

/** The kinds of word that headers are made of, each with its English and German words. */
enum Word {
    PICKUP(
            "pickup pick pu origin orig org origination originating from source src collection collect von abhol abholung"),
    DROPOFF("dropoff drop do destination dest dst delivery to nach ziel"),
    /** Sides only where no column has a plainer one. */
    START("start begin departure depart abfahrt"),
    END("end ende"),
    HOME("home residence wohn"),
    PROVIDER("provider facility clinic doctor physician hospital treatment klinik praxis"),
    APPOINTMENT("appointment appt app termin"),
    ARRIVAL("arrival arrive arr ankunft"),
    RETURN("return rtn ret ruck rueck ruckfahrt rueckfahrt"),

    ADDRESS("address addr add adresse anschrift"),
    STREET("street strasse str road"),
    LINE("line"),
    SUFFIX("suffix"),
    HOUSE("house haus civic"),
    PLACE("location loc place site"),
    FLAT(
            "apartment apt suite ste unit flat room floor bed ward building bldg entrance gate stairs etage zimmer station zusatz"),
    TOWN("city town suburb municipality locality stadt"),
    /** German: the town beside a street, and otherwise the whole place. */
    ORT("ort"),
    STATE("state province"),
    POSTCODE("zip postcode postal post plz postleitzahl"),
    LAT("latitude lat breite breitengrad"),
    LON("longitude lon lng long lange laenge langengrad laengengrad"),
    COORDINATES("coordinates coords gps geo geocode position koordinaten"),

    PERSON(
            "patient patienten pt pat member mbr mem client rider customer cust consumer claimant passenger pax beneficiary recipient enrollee participant resident veteran person fahrgast kunde kunden"),
    NAME("name nm"),
    FIRST("first given forename f vor"),
    LAST("last surname family l nachname familienname"),
    MIDDLE("middle initial mi"),
    PHONE("phone ph telephone tel mobile cell telefon handy rufnummer"),

    DATE("date dt dos datum"),
    DAY("day tag"),
    TIME("time tm timestamp zeit uhrzeit"),
    PROMISED("promised negotiated confirmed"),
    SCHEDULED("scheduled schedule sched sch planned plan booked geplante soll"),
    REQUESTED("requested request req desired preferred suggested ready"),
    EARLIEST("earliest early"),
    ESTIMATED("estimated est expected eta"),
    DUE("due by"),
    LATEST("latest late"),
    ACTUAL("actual act reported performed perform completed real arrived picked dropped ist"),

    TRIP("trip ride booking reservation resv res job journey transport transportation fahrt auftrag auftrags"),
    /** Names a trip in some lists, and an invoice or a series of trips in others. */
    ORDER("order ref reference confirmation conf fare ticket"),
    ID("id identifier"),
    NUMBER("number no num nbr nr nummer"),
    COUNT("count qty quantity total capacity anzahl"),
    LEG("leg"),

    MOBILITY("mobility mob mobilitat mobilitaet space los beforderung beforderungs"),
    SERVICE("service svc"),
    LEVEL("level"),
    MODE("mode"),
    VEHICLE("vehicle veh cab fahrzeug"),
    TYPE("type kind class category art typ"),
    AID("aid device equipment assistive hilfsmittel"),
    WHEELCHAIR("wheelchair wchr wav rollstuhl"),
    STRETCHER("stretcher gurney liegend"),
    /** A will-call or a wheelchair. */
    WC("wc"),
    WILL_CALL("willcall abruf"),
    ROUND_TRIP("roundtrip rt"),
    ONE_WAY("oneway"),
    STATUS("status action"),
    CANCELLED("cancelled canceled cancel storniert storno"),
    ESCORT("escort attendant companion guest pca aide assistant carer begleitung begleitperson begleiter"),
    ADDITIONAL("additional addl extra other"),
    NEED("need required requirement require"),
    SPECIAL(
            "special assistance accommodation oxygen bariatric infectious isolation animal carseat crutches walker cane lift besonderheiten sauerstoff"),
    ALONE("alone solo einzelfahrt"),
    BOARDING("boarding load loading einstiegs"),
    CLEANING("cleaning reinigung reinigungs"),
    MINUTES("minutes min duration"),
    NOTES("notes note comment instructions inst directions remark memo bemerkung bemerkungen hinweis hinweise"),

    /** Never read, whatever the user chooses. */
    PRIVATE(
            "dob birth birthday born ssn medicaid medicare insurance policy cin mrn nhs geburts geburtsdatum geb versicherten versicherungs"),
    /** Belongs to somebody or something other than the patient's trip. */
    FOREIGN(
            "driver emergency caregiver guardian requestor requester caller payer payor account funding vendor run route agent mailing billing office business invoice standing subscription county country zone cost price rate pay miles mileage distance odometer reason purpose edit created modified updated wait week age sex gender weight email language has direction team authorization auth case fahrer kasse"),
    FILLER(
            "of the at for and is in on up off s full whole common stop primary main alt alternate code cd flag info information description desc detail text local hh mm dd yyyy yy y n yes contact seq sequence external unique all auf der des"),
    ONE("1"),
    TWO("2 3"),
    UNKNOWN("");

    private final String spellings;

    Word(String spellings) {
        this.spellings = spellings;
    }

    List<String> spellings() {
        return Spelling.words(spellings);
    }
}
