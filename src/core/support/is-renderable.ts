import { isComponent } from './is-component.js';
import { isArray, isElement, isObject } from './objects.js';

/** Whether React can take a value as a child. It throws for an object that is no element, list or promise. */
export function isRenderable(node: unknown): boolean {
  if (isArray(node)) return node.every(isRenderable);
  if (!isObject(node)) return true;
  return isElement(node) ? !isComponent(node) : Symbol.iterator in node || 'then' in node;
}
