export function enableNodes(): void {}
