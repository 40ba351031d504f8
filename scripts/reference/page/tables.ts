/** The tables of the accuracy pages. */
import { code, count, table } from "../../report/markdown.ts";
import { type Mapping, type Peer, PEERS } from "./mappings.ts";
import type { Survey, Tally } from "./survey.ts";

const BATCH_PATHS = { "`Float64Array`": "batch 64", "`Float32Array`": "batch 32" };

/** An error to about three digits. */
function figure(error: number): string {
  if (error === Infinity) return "∞";
  if (error >= 1e5) return error.toExponential(0).replace("+", "");
  return error.toFixed(error < 10 ? 2 : error < 100 ? 1 : 0);
}

/** A share that is rounded to neither none nor all. */
function percent(part: number, whole: number): string {
  if (part === 0 || part === whole) return part === 0 ? "0%" : "100%";
  const share = 100 * part / whole;
  return share < 1 ? "<1%" : share > 99 ? ">99%" : `${Math.round(share)}%`;
}

function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** How many points `surveys` have. */
export function pointsIn(surveys: Survey[]): number {
  return sum(surveys.map(({ points }) => points));
}

/** Whether any path of ours breaks the region's bound. */
export function isBroken({ worst, bound }: Survey): boolean {
  return Object.values(worst).some((error) => error > bound);
}

/** The surveys of each form of each function, under a heading such as "gamma, real". */
export function byFunction(surveys: Survey[]): Map<string, Survey[]> {
  return Map.groupBy(surveys, ({ fn, form }) => `${fn}, ${form}`);
}

/** The page that has the regions of a package, from the folder of the index. */
export function pageOf(folder: string): string {
  return `accuracy/${folder}.md`;
}

/** The anchor of a function's heading on the page of its package. */
export function anchorOf(fn: string, form: string): string {
  return `#${fn.toLowerCase()}-${form}`;
}

function linkTo({ package: folder, fn, form }: Survey): string {
  return `[${code(fn)}](${pageOf(folder)}${anchorOf(fn, form)})`;
}

function ourWorst(surveys: Survey[], path: string): string {
  if (surveys[0].worst[path] === undefined) return "";
  const worst = figure(Math.max(...surveys.map((survey) => survey.worst[path])));
  return surveys.some((survey) => survey.worst[path] > survey.bound) ? `**${worst} over**` : worst;
}

/** Whether a peer gave a value wherever it was judged, and its worst error prints as less than ours. */
function beatsUs(tally: Tally): boolean {
  return tally.failed === 0 && tally.worst < tally.ourWorst &&
    figure(tally.worst) !== figure(tally.ourWorst);
}

function peerInRegion({ peers, points }: Survey, peer: Peer): string {
  const tally = peers[peer];
  if (!tally) return "";
  if (tally.points === 0) return "–";
  const worst = beatsUs(tally) ? `**${figure(tally.worst)}**` : figure(tally.worst);
  const parts = [
    ...tally.failed < tally.points ? [worst] : [],
    ...tally.failed > 0 ? [`fails ${percent(tally.failed, tally.points)}`] : [],
  ];
  const share = tally.points < points ? ` (${percent(tally.points, points)} judged)` : "";
  return parts.join(", ") + share;
}

/** A peer's worst error, and its shares of points within our bound and of failures. */
function peerOverall(surveys: Survey[], peer: Peer): string[] {
  const tallies = surveys.flatMap(({ peers }) => peers[peer] ?? []);
  const total = (key: keyof Tally): number => sum(tallies.map((tally) => tally[key]));
  if (total("points") === 0) return ["", "", ""];
  return [
    total("failed") < total("points")
      ? figure(Math.max(...tallies.map(({ worst }) => worst)))
      : "–",
    percent(total("within"), total("points")),
    percent(total("failed"), total("points")),
  ];
}

/** A row for each function. */
export function summaryTable(surveys: Survey[]): string {
  const header = ["Function", "Bound", "Scalar", ...Object.keys(BATCH_PATHS)];
  const rows = [...byFunction(surveys).values()].map((regions) => [
    linkTo(regions[0]) + (regions.some(({ isScaled }) => isScaled) ? " †" : ""),
    [...new Set(regions.map(({ bound }) => bound))].sort((a, b) => a - b).join(", "),
    ...["scalar", ...Object.values(BATCH_PATHS)].map((path) => ourWorst(regions, path)),
    ...PEERS.flatMap((peer) => peerOverall(regions, peer)),
  ]);
  const peers = PEERS.flatMap((peer) => [peer, "within", "fails"]);
  return table([...header, ...peers], rows);
}

/** A row for each region of one function. */
export function regionTable(surveys: Survey[]): string {
  const header = ["Region", "Points", "Bound", "Scalar", ...Object.keys(BATCH_PATHS), ...PEERS];
  const rows = surveys.map((survey) => [
    survey.region + (survey.isScaled ? " †" : ""),
    count(survey.points),
    String(survey.bound),
    ...["scalar", ...Object.values(BATCH_PATHS)].map((path) => ourWorst([survey], path)),
    ...PEERS.map((peer) => peerInRegion(survey, peer)),
    code(survey.at),
  ]);
  return table([...header, "Scalar is worst at"], rows);
}

/** The regions in which a peer beats us, widest gap first, under a sentence that counts them. */
export function defeats(surveys: Survey[]): string[] {
  const contests = surveys.flatMap((survey) =>
    PEERS.map((peer) => ({ survey, peer, tally: survey.peers[peer]! }))
  ).filter(({ tally }) => tally?.points > 0);
  const gap = ({ ourWorst, worst }: Tally): number => ourWorst - worst;
  const rows = contests.filter(({ tally }) => beatsUs(tally))
    .sort((a, b) => gap(b.tally) - gap(a.tally))
    .map(({ survey, peer, tally }) => [
      linkTo(survey),
      survey.region,
      peer,
      count(tally.points),
      figure(tally.worst),
      figure(tally.ourWorst),
    ]);
  return [
    `In ${rows.length} of ${
      count(contests.length)
    } pairs of a region and a peer, the peer never fails
    and its worst error is less than ours on the same points.`,
    ...rows.length > 0
      ? [table(["Function", "Region", "Peer", "Points", "Theirs", "Ours"], rows, 3)]
      : [],
  ];
}

/** How the peers are called for one function, as a sentence each. */
export function describeCalls(mappings: Mapping[]): string {
  return mappings.map(({ peer, call, where }) =>
    `${peer}: ${code(call)}${where ? ` where ${code(where)}` : ""}.`
  ).join(" ");
}
