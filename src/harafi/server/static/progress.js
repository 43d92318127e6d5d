// The bar beside the status. Of several jobs it shows the one that began last.
import { byId } from "./page.js";

const shares = new Map();

/** Run `job`, which may call its argument with the share that it has done. A job that never does shows no bar. */
export async function withProgress(job) {
  const key = Symbol();
  try {
    return await job((share) => {
      shares.set(key, share);
      draw();
    });
  } finally {
    shares.delete(key);
    draw();
  }
}

function draw() {
  const share = [...shares.values()].at(-1);
  byId("progress").hidden = !shares.size;
  // With no value the bar moves to and fro, which shows that the work has begun.
  if (share) byId("progress").value = share;
  else byId("progress").removeAttribute("value");
}
