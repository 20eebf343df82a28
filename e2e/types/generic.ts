// Generic functions and step factories, from their source. Another test takes their declarations.
export { app } from '../published/team.js'
