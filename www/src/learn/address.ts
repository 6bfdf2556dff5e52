// Where in the Learn view the reader is. Only one of `lesson`, `exercise` and `tool` is set.

import { addressOf, type Changes, navigate } from "../state/route";

const NOWHERE = { lesson: undefined, step: undefined, exercise: undefined, tool: undefined };

export const place = (changes: Changes = {}): Changes => ({ ...NOWHERE, ...changes });

export const addressIn = (changes?: Changes): string => addressOf("learn", place(changes));

export const goTo = (changes?: Changes): void => navigate("learn", place(changes));
