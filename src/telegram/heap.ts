import { setFlagsFromString } from "node:v8";

/** Fits V8's collector to a small live heap with much short-lived garbage. It holds for the whole process. */
export function tuneHeap(): void {
  // Where memory is plentiful, V8 lets the heap reach four times its live size before it collects.
  setFlagsFromString("--heap-growing-percent=50");
  // After one burst V8 takes a tap's objects for long-lived, and from then on needs twice as many full collections.
  setFlagsFromString("--no-allocation-site-pretenuring");
}
