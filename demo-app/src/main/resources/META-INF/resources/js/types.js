// The JSON of the REST API. Times of a day are "08:05"; times of a plan are minutes since midnight.

/** @typedef {"AMBULATORY" | "WHEELCHAIR" | "STRETCHER"} Mobility */
/** @typedef {"ROBUST" | "ORDINARY" | "PADDED"} PlanKind */
/** @typedef {{address: string, lat: number | null, lon: number | null}} Place */
/** @typedef {{trip: string, vehicle: string, setOff: number | null, pickedUp: number | null, droppedOff: number | null, noShow: number | null}} TripRecord */
/** @typedef {{trip: string, fromVehicle: string | null, toVehicle: string | null, fromPickup: number | null, toPickup: number | null, edited: boolean}} Change */
/** @typedef {{days: number, shifts: number, durations: number, values: Record<string, number> | null}} Suggestion */
/** @typedef {{name: string, date: string, assumptions: Record<string, number>, trips: Trip[], vehicles: Vehicle[], leftOut: LeftOutRow[], records: TripRecord[]}} Day */
/** @typedef {{list: string, row: number, trip: string, patient: string, reason: string}} LeftOutRow */
/** @typedef {{vehicles: Vehicle[], assumptions: Record<string, number>}} Fleet */
/** @typedef {{phone: string, escorts: number, needs: string, atPickup: string, atDropoff: string, ridesAlone: boolean}} Care */
/** @typedef {{address: string, lat: number, lon: number, found: string, doubt: string | null}} Match */
/** @typedef {{name: string, rank: number, line: [number, number][]}} Street */
/** @typedef {{field: string, word: string, meaning: string}} Meaning */
/** @typedef {{columns: string[] | null, words: Meaning[], dateOrder: string | null}} Choices */
/** @typedef {{sheet: string, row: number, cells: Record<string, string>}} Mend */
/** @typedef {Mend & {trip: string, patient: string, reason: string}} UnreadRow */
/** @typedef {{id: string, version: number, day: Day, previousLegs: Record<string, string>}} StoredDay */
/** @typedef {{id: string, name: string, date: string}} DaySummary */
/** @typedef {{vehicle: Vehicle, stops: Stop[], back: number, calls: Call[]}} Route */
/** @typedef {{kind: "SLOW_DRIVE_TO_PICKUP" | "SLOW_RIDE" | "SLOW_HANDOVER" | "DUE_EARLIER", vehicle: string, trip: string, minutes: number}} Mishap */
/** @typedef {{dayVersion: number, points: {gamma: number, figures: Figures}[], suggestedGamma: number}} Tradeoff */
/** @typedef {{id: string, state: string, message: string, started: string | null, seconds: number}} Job */
/** @typedef {{version: number, jobs: Job[], revisions: Record<string, string>}} Activity */

/**
 * @typedef {object} Vehicle
 * @property {string} id
 * @property {Place} base
 * @property {string} shiftStart
 * @property {string} shiftEnd
 * @property {Mobility[]} carries
 * @property {{seats: number, wheelchairs: number} | null} places
 * @property {{earliest: string, latest: string, minutes: number} | null} driverBreak
 * @property {number} costMinutes
 * @property {string | null} outOfServiceFrom
 */

/**
 * @typedef {object} Call
 * @property {"PICKUP" | "DROPOFF" | "BREAK" | "IN_VAIN"} kind
 * @property {string} trip
 * @property {Place} place
 * @property {number} leave
 * @property {number} start
 * @property {number} end
 * @property {"PLANNED" | "ASSUMED" | "RECORDED"} basis
 */

/**
 * @typedef {object} Trip
 * @property {string} id
 * @property {string | null} date
 * @property {string | null} pickupTime
 * @property {string | null} appointmentTime
 * @property {string} patient
 * @property {Place} pickup
 * @property {Place} dropoff
 * @property {Mobility} mobility
 * @property {boolean} willCall
 * @property {string | null} calledAt
 * @property {number | null} boardingMinutes
 * @property {number} cleaningMinutes
 * @property {string} notes
 * @property {boolean} cancelled
 * @property {string | null} pinnedVehicle
 * @property {Care} care
 * @property {string | null} follows
 * @property {boolean} nextDay
 */

/**
 * @typedef {object} Stop
 * @property {Trip} trip
 * @property {number} leave
 * @property {number} pickup
 * @property {number} dropoff
 * @property {number} free
 * @property {number} worstPickup
 * @property {number} worstDropoff
 * @property {number} due
 * @property {number} worstLate
 * @property {number | null} onTimeChance
 * @property {boolean} begun
 */

/**
 * @typedef {object} Figures
 * @property {number} served
 * @property {number} unserved
 * @property {number} vehicles
 * @property {number} drivingMinutes
 * @property {number} lateMinutes
 * @property {number} worstLateMinutes
 * @property {number | null} lateArrivals
 */

/**
 * @typedef {object} Plan
 * @property {PlanKind} kind
 * @property {string} date
 * @property {number} dayVersion
 * @property {number} gamma
 * @property {string | null} from
 * @property {string} travelSource
 * @property {Figures} figures
 * @property {Route[]} routes
 * @property {{trip: string, reason: string}[]} unserved
 * @property {string[]} waiting
 * @property {Mishap[]} scenario
 * @property {boolean} fromNextDay
 * @property {Change[]} changes
 * @property {{verdict: "PROVEN" | "GAP" | "TOO_LARGE" | "OPEN", message: string} | null} verification
 */

/**
 * @typedef {object} Manifest
 * @property {Trip[]} trips
 * @property {{row: number, column: string | null, message: string, sheet?: string}[]} problems
 * @property {{header: string, field: string | null}[]} columns
 * @property {string[]} notes
 * @property {boolean} dateOrderNeeded
 * @property {string | null} encoding
 * @property {{field: string, word: string, rows: number, answers: string[]}[]} questions
 * @property {UnreadRow[]} leftOut
 * @property {string} layout
 * @property {Choices} choices
 */

/**
 * @typedef {object} Settings
 * @property {number} gamma
 * @property {number} mostGamma
 * @property {number} uploadMegabytes
 * @property {number[]} sampleSizes
 * @property {string[]} importFields
 * @property {boolean} roadNetwork
 * @property {string | null} tilesUrl
 * @property {string} tilesCredit
 * @property {{south: number, west: number, north: number, east: number} | null} mapArea
 */

export {};
