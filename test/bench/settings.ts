/** What every part of the benchmark is given. */
export interface Settings {
  /** A folder of this part's own, removed afterwards. */
  scratch: string;
  /** How often to take each figure, where the part's own number is not wanted. */
  rounds: number | undefined;
  /** The peers to measure beside asn2ts. */
  peers: string[];
  /** The path of 3GPP TS 29.002 V16.3.0 as text, which is not in the repository. */
  document: string;
}
