/** The channel between window and host. Its messages are the same bytes a socket carries. */
export const HOST_CHANNEL = 'univac:message';

// What the page asks of the window itself.
export const EXHIBIT_CHANNEL = 'univac:exhibit';
export const PRINT_CHANNEL = 'univac:print';
