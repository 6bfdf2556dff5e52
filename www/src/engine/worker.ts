// The thread that owns the models. Every function of `api` can be called from the page.

import { expose } from "comlink";
import { adapting } from "../adapt/calls";
import { filling } from "../adapt/filling";
import { learningRaw } from "../adapt/raw/calls";
import { racing } from "../compare/calls";
import { joining } from "../compare/joint/calls";
import { sensing } from "../compare/sensitivity/calls";
import { teaching } from "../learn/calls";
import { parsing } from "../parse/calls";
import { training } from "../train/calls";
import { explaining } from "../why/calls";
import { lifecycle } from "./lifecycle";

const api = {
  ...lifecycle,
  ...parsing,
  ...adapting,
  ...filling,
  ...explaining,
  ...racing,
  ...joining,
  ...sensing,
  ...learningRaw,
  ...training,
  ...teaching,
};

export type Api = typeof api;

expose(api);
