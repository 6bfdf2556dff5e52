// The thread that owns the models. Every function of `api` can be called from the page.

import { expose } from "comlink";
import { adapting } from "../adapt/calls";
import { racing } from "../compare/calls";
import { parsing } from "../parse/calls";
import { explaining } from "../why/calls";
import { lifecycle } from "./lifecycle";

const api = {
  ...lifecycle,
  ...parsing,
  ...adapting,
  ...explaining,
  ...racing,
};

export type Api = typeof api;

expose(api);
