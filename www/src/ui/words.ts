import type { Notice } from "#wasm";
import { messageOf } from "../state/errors";

/** "1 word", "2,000 words". */
export function count(amount: number, noun: string): string {
  return `${amount.toLocaleString("en")} ${noun}${amount === 1 ? "" : "s"}`;
}

/** A reader's notice as a sentence, with its line. */
export function noticeText({ line, message }: Notice): string {
  return messageOf(line === undefined ? message : `line ${line}: ${message}`);
}

export const percent = (value: number, digits = 0): string => `${value.toFixed(digits)}%`;

/** With its sign, and a true minus. */
export function signed(value: number, digits = 2): string {
  const size = Math.abs(value).toFixed(digits);
  return Number(size) === 0 ? size : `${value < 0 ? "−" : "+"}${size}`;
}
