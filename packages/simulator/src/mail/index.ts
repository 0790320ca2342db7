export { composeMail, type Mail } from "./mailbox.js";
export { type Delivery, type MailServer, type MailServerOptions, startMailServer } from "./server.js";
