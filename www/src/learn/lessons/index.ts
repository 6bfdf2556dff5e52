import type { Lesson } from "../lesson";
import { choosing } from "./choosing";
import { failing } from "./failing";
import { raw } from "./raw";
import { reading } from "./reading";
import { teaching } from "./teaching";

export const LESSONS: readonly Lesson[] = [reading, choosing, failing, teaching, raw];
