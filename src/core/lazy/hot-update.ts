/**
 * The window event that tells providers that the dev server has updated a catalog in place. A global event is needed
 * because the catalog's module does not share the app's pre-bundled copy of the kit. A provider that handles the event
 * cancels it.
 */
export const HOT_UPDATE = 'richtext-intl:hot-update';

/** `detail` lists the updated objects: lazy catalogs, or the catalogs by locale and each single catalog. */
export type HotUpdate = CustomEvent<readonly unknown[]>;
