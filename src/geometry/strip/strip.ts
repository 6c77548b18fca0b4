/**
 * Where a strip is cut and driven. The field is uniform across the gap.
 *
 * @group Meshes
 */
export interface Gap {
  /** From the strip's centre to the gap's centre, along +x, in metres. */
  offset: number;
  /** Length of the gap, in metres. */
  gap: number;
}

/** A strip along x, centred on the origin. Metres. */
export interface Strip {
  length: number;
  width: number;
  feed: Gap;
}
