package org.gammafold.demo.day;

/**
 * What a driver must know about a trip, beyond its times and addresses.
 *
 * @param escorts how many people ride along, each on a seat
 * @param needs such as oxygen or a second pair of hands
 * @param atPickup the name of the place, the flat, a gate code
 * @param ridesAlone whether the patient must not share the vehicle
 */
public record Care(String phone, int escorts, String needs, String atPickup, String atDropoff, boolean ridesAlone) {
    public static final Care NONE = new Care("", 0, "", "", "", false);

    public Care {
        phone = Fields.text(phone, 200, "phone number");
        Fields.between(escorts, 0, 20, "number of escorts");
        needs = Fields.text(needs, 1000, "special need");
        atPickup = Fields.text(atPickup, 1000, "note on the pickup");
        atDropoff = Fields.text(atDropoff, 1000, "note on the drop-off");
    }

    /** The same for the way back. */
    public Care reversed() {
        return new Care(phone, escorts, needs, /* atPickup= */ atDropoff, /* atDropoff= */ atPickup, ridesAlone);
    }
}
