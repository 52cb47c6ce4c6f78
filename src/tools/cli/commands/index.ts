import type { Command } from '../command.js';
import { check } from './check.js';
import { compile } from './compile.js';
import { extract } from './extract.js';
import { review } from './review.js';
import { types } from './types.js';

/** The commands, in the help's order. Each imports its large dependencies, such as Babel, only when it runs. */
export const COMMANDS: Readonly<Record<string, Command>> = { check, compile, types, extract, review };
