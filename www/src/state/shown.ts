import { createContext } from "preact";
import { useContext } from "preact/hooks";

export const Shown = createContext(true);

/** Whether the view around a component is on show. A view that is left stays mounted, and rests. */
export const useShown = (): boolean => useContext(Shown);
