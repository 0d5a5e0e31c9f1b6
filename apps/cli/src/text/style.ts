import { Chalk } from 'chalk';

/** The terminal's own sixteen colours, which suit a light theme and a dark one. Nothing is said by colour alone. */
export const style = new Chalk({ level: process.env.NO_COLOR ? 0 : 1 });
