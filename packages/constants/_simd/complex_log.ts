import { finishAtan2, startAtan2 } from "./atan.ts";
import { CHUNK_BYTES } from "./chunk.ts";
import { loadIm, loadRe, norm, PAIR_BYTES, storePair } from "./complex.ts";
import { finishHalfLog, startHalfLog } from "./log.ts";

const MODULUS = memory.data(CHUNK_BYTES, 16);

/**
 * Enters z = x + iy at position `at` of a stage, for `takeLogs`. |z|² must lie well within the
 * normal numbers. The caller forms `normMinusOne`, |z|² - 1, with as few digits lost as it needs.
 */
export function enterForLog(stage: usize, at: usize, x: v128, y: v128, normMinusOne: v128): void {
  storePair(stage + at, x, y);
  storePair(MODULUS + at, norm(x, y), normMinusOne);
}

/** Replaces each z just entered in `stage`, up to position `end`, by its principal logarithm. */
export function takeLogs(stage: usize, end: usize): void {
  for (let at: usize = 0; at < end; at += PAIR_BYTES) {
    startHalfLog(MODULUS + at, loadRe(MODULUS + at), loadIm(MODULUS + at));
    startAtan2(stage + at, loadIm(stage + at), loadRe(stage + at));
  }
  for (let at: usize = 0; at < end; at += PAIR_BYTES) {
    storePair(stage + at, finishHalfLog(MODULUS + at), finishAtan2(stage + at));
  }
}
