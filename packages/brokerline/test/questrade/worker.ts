// One process of the tests in processes.ts. It takes its task as one message, and answers in messages.
import { createHook } from "node:async_hooks";
import { once } from "node:events";
import { fileStore, redisStore } from "brokerline";
import { questrade } from "brokerline/questrade";

process.send("loaded");
const [{ task, options, store, dieAtStep }] = await once(process, "message");
const broker = questrade({ ...options, store: store.url ? redisStore(store) : fileStore(store) });

if (task === "call") {
  const results = await Promise.allSettled(Array.from({ length: 50 }, () => broker.accounts()));
  const outcomes = results.map(({ value, reason }) => value?.[0].id ?? reason.message);
  process.send(outcomes, () => process.disconnect());
} else {
  // A step is the start of any file or socket operation. Unlike a timer, it is the same point on a busy machine.
  let steps = 0;
  const init = (_id, type) => {
    if (/^(FS|FILEHANDLE|TCP|HTTP|WRITE)/.test(type) && steps++ === dieAtStep) process.kill(process.pid, "SIGKILL");
  };
  const hook = createHook({ init }).enable();
  await broker.session.refresh();
  hook.disable();
  process.send(steps);
}
