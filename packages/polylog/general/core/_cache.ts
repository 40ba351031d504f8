/**
 * The latest few orders. An order's tables are the same however they came to be built, so no result
 * depends on what is here.
 *
 * @module
 */
import type { Tier } from "../arithmetic/_tier.ts";
import { Order } from "./_order.ts";

const CAPACITY = 16;

const orders: Order[] = [];
let latest = 0;

/** The order (re + reLow) + i·im, for im ≥ 0. A new one takes the place of the oldest. */
export function cachedOrder(tier: Tier, re: number, reLow: number, im: number): Order {
  for (let age = 0; age < orders.length; age++) {
    const order = orders[(latest - age + CAPACITY) % CAPACITY], { s } = order;
    if (s.re === re && s.im === im && s.reLow === reLow && order.tier === tier) return order;
  }
  latest = orders.length < CAPACITY ? orders.length : (latest + 1) % CAPACITY;
  return orders[latest] = new Order(tier, re, reLow, im);
}

/** How many orders are kept. */
export function cacheSize(): number {
  return orders.length;
}

/** Forgets every order. */
export function emptyCache(): void {
  orders.length = 0;
}
