// What the command builds on. It is not public, and may change in any release.
export { type MelBank, melBankOf } from './mel/filters.js';
