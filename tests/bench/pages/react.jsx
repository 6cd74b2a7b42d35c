import { createRoot } from "react-dom/client";

/** @param {number} index */
export const content = (index) => <p id={`content-${index}`}>Panel {index}</p>;

/** @param {(indices: number[]) => import("react").ReactNode} view */
export const mounter = (view) => (/** @type {number} */ count) =>
  createRoot(document.body.appendChild(document.createElement("div"))).render(view([...Array(count).keys()]));
