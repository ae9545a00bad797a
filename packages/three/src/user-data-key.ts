/** Where in `userData` a text is saved. `ObjectLoader` keeps the `userData` of types that it does not know. */
export const USER_DATA_KEY = 'letterfield'
