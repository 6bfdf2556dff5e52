// The thread that owns the models. Every function of `api` can be called from the page.

import { expose } from "comlink";
import { adapting } from "./calls/adapt";
import { racing } from "./calls/compare";
import { filling } from "./calls/complete";
import { joining } from "./calls/joint";
import { teaching } from "./calls/learn";
import { lifecycle } from "./calls/lifecycle";
import { parsing } from "./calls/parse";
import { learningRaw } from "./calls/raw";
import { sensing } from "./calls/sensitivity";
import { training } from "./calls/train";
import { explaining } from "./calls/why";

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
