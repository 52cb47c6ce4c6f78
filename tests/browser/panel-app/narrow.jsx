/** Room for a short English word, and no more. */
export const Narrow = ({ children }) => (
  <div style={{ width: 80, overflow: 'hidden', whiteSpace: 'nowrap', textOverflow: 'ellipsis' }}>
    {children}
  </div>
);
