declare module 'virtual:api' {
  const api: import('../../scripts/read-api.js').Export[];
  export default api;
}
