// Otherwise Next.js takes the workspace around this project for its root.
export default { turbopack: { root: import.meta.dirname } };
