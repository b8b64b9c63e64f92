/** What is believed of one scalar before the data is seen. */
export interface Law<Prior> {
  prior: Prior;
  /** A value that is held, and so never drawn. */
  held?: number;
}

export interface InverseGamma {
  shape: number;
  scale: number;
}

export interface Beta {
  a: number;
  b: number;
}

/** A Gaussian about zero. */
export interface Centred {
  variance: number;
}
