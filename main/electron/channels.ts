/** The one channel between window and host. Its messages are the same bytes a socket carries. */
export const HOST_CHANNEL = 'univac:message';
