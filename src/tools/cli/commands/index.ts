import type { Command } from '../command.js';
import { check } from './check.js';
import { compile } from './compile.js';
import { extract } from './extract.js';
import { review } from './review.js';
import { types } from './types.js';

/** By name, in the order of the help. A command imports what is large, such as a parser, when it runs. */
export const COMMANDS: Readonly<Record<string, Command>> = { check, compile, types, extract, review };
