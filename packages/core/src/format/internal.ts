// What @mortise/react needs to turn format strings into descriptions.
export { FormatDescriber } from './describe.js';
