import type { Notice } from "#wasm";
import { messageOf } from "./errors";

/** "1 word", "2,000 words". */
export function count(amount: number, noun: string): string {
  return `${amount.toLocaleString("en")} ${noun}${amount === 1 ? "" : "s"}`;
}

/** A reader's notice as a sentence, with its line. */
export function noticeText({ line, message }: Notice): string {
  return messageOf(line === undefined ? message : `line ${line}: ${message}`);
}
