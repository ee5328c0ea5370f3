// Rule files and preludes are imported as text, so the library needs no file system.
export const loader = { ".ts": "ts", ".chr": "text", ".hs": "text", ".ml": "text", ".type": "text" };
