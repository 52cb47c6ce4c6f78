/**
 * The event by which a catalog's module tells the providers that the dev server has refilled it. It goes by way of
 * the window, because that module runs apart from the bundled copy of the kit. A provider that takes it up cancels it.
 */
export const HOT_UPDATE = 'richtext-intl:hot-update';

/** Its `detail` holds the objects that were refilled: lazy catalogs, or catalogs by locale and each one of those. */
export type HotUpdate = CustomEvent<readonly unknown[]>;
