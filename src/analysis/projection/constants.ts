/** What the model believes before the first result. `npm run bench -- projection-constants` chooses them. */
export const CONSTANTS = {
  /** The deviation of a large municipality's root share from its prediction, for a party of 10 %. */
  noise: 0.014,
  /** The voters at which a municipality's variance is twice that of a large one. */
  smallPlace: 10_000,
  /** The deviation of a party's overall change in root share. */
  level: 0.03,
  /** The next eight are deviations of coefficients, in units of the noise. */
  ownSlope: 2.5,
  luckSlope: 70,
  turnoutSlope: 2,
  otherSlopes: 7,
  sizeSlope: 0.3,
  district: 0.8,
  districtSlope: 6,
  districtSize: 0.1,
  /** The seats at which a district's variance is twice that of a large one: few seats make it personal. */
  smallDistrict: 8,
  /** How much of what the baseline had to assume about a list counts as its deviation. */
  assumed: 0.5,
  /** The shift that all uncounted places share, in units of the noise. */
  sharedShift: 0.15,
  /** Widens every draw. */
  spread: 0.98,
};

export type Constants = typeof CONSTANTS;
