export { dirichletBeta } from "./dirichlet_beta.ts";
export { dirichletEta } from "./dirichlet_eta.ts";
export { zeta } from "./zeta.ts";
export { zetaDerivative } from "./zeta_derivative.ts";
export { zetaMinusOne } from "./zeta_minus_one.ts";
