/**
 * How a double reaches a real kernel that V8 may not inline, and how it comes back.
 *
 * Such a call boxes its argument and its result on the heap. Worse, a result that merges with the
 * boxed one is boxed too, even while the call is never made. So these kernels take and return
 * nothing, and turn `register.x` into their result.
 *
 * @module
 */
import { newRegister } from "@specfun/constants/internal/register";

/** A kernel's argument, and then its result. */
export const register: { x: number } = /* @__PURE__ */ newRegister({ x: NaN });
