export const viaJson = (value) => JSON.parse(JSON.stringify(value));
