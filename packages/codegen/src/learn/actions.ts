import { childPointer, type Document, getOwn, isEqual, isObject, type JsonObject } from "../document/index.js";
import { type OverlayAction, targetOf } from "../overlay/index.js";

/** What was done to the schema or response at `pointer`, and for which reply. */
export interface Lesson {
  pointer: string;
  message: string;
  label: string;
}

type Effect = Omit<OverlayAction, "description">;

/** The smallest actions that turn one description into the other, each with the lessons that called for it. */
export function actionsBetween(before: Document, after: Document, lessons: readonly Lesson[]): OverlayAction[] {
  const actions: OverlayAction[] = [];

  function compare(old: JsonObject, now: JsonObject, pointer: string): void {
    const at = (...keys: string[]): string => targetOf(childPointer(pointer, ...keys), before);
    const add = (effect: Effect, own: boolean, ...places: string[]): void => {
      const isCause = (lesson: Lesson): boolean =>
        (own && lesson.pointer === pointer) || places.some((place) => `${lesson.pointer}/`.startsWith(`${place}/`));
      const { target, ...rest } = effect;
      actions.push({ target, description: describe(lessons.filter(isCause)), ...rest });
    };
    // The schema has become part of another, a copy of what it referred to, or one of other keys, which merging cannot express.
    if (isRewrapped(old, now)) {
      add({ target: at(), "x-replace": true, update: now }, true, pointer);
      return;
    }
    for (const key of new Set([...Object.keys(old), ...Object.keys(now)])) {
      const [was, is] = [getOwn(old, key), getOwn(now, key)];
      const place = childPointer(pointer, key);
      if (isEqual(was, is)) continue;
      if (is === undefined) add({ target: at(key), remove: true }, true);
      else if (isObject(was) && isObject(is)) compare(was, is, place);
      else if (!Array.isArray(was) || !Array.isArray(is)) add({ target: at(), update: { [key]: is } }, true, place);
      else if (key === "required") {
        const names = was.filter((name) => !is.includes(name)).map((name) => `@ == ${JSON.stringify(name)}`);
        add({ target: `${at(key)}[?${names.join(" || ")}]`, remove: true }, true);
      } else if (was.every((item, index) => (isObject(item) ? isObject(is[index]) : item === is[index]))) {
        for (const [index, item] of was.entries()) if (isObject(item)) compare(item, is[index], `${place}/${index}`);
        const extra = is.slice(was.length);
        const places = extra.map((_, index) => `${place}/${was.length + index}`);
        if (extra.length > 0) add({ target: at(), update: { [key]: extra } }, true, ...places);
      } else add({ target: at(key), "x-replace": true, update: is }, true);
    }
  }

  compare(before, after, "");
  return actions;
}

const isContainer = (type: unknown): boolean => type === "object" || type === "array";

function isRewrapped(old: JsonObject, now: JsonObject): boolean {
  if (old.$ref !== undefined && now.$ref === undefined) return true;
  if (typeof old.type === "string" && (now.type === undefined || isContainer(old.type) || isContainer(now.type)))
    if (old.type !== now.type && !Array.isArray(now.type)) return true;
  if (isObject(old.properties) && isObject(now.properties))
    if (Object.keys(old.properties).some((key) => !Object.hasOwn(now.properties as object, key))) return true;
  return Array.isArray(now.anyOf) && Object.keys(old).some((key) => !Object.hasOwn(now, key));
}

function describe(lessons: Lesson[]): string {
  const distinct = (texts: string[]): string[] => [...new Set(texts)];
  const messages = distinct(lessons.map(({ message }) => `${message}.`));
  return [...messages, `Seen in ${distinct(lessons.map(({ label }) => label)).join(", ")}.`].join(" ");
}
