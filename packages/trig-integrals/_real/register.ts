/**
 * How a double reaches a real kernel that V8 may not inline, and how it comes back.
 *
 * Such a call boxes its argument and its result on the heap. Worse, a result that merges with the
 * boxed one is boxed too, even while the call is never made. So these kernels take and return
 * nothing, and turn `register.x` into their result.
 *
 * @module
 */

/** A literal `{ x }` would share its layout with a user's, whose x may make every store allocate. */
class Register {
  x = NaN;
}

/** A kernel's argument, and then its result. */
export const register: { x: number } = /* @__PURE__ */ new Register();
