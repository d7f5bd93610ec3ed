export const ACCESS = { key: "Only pages with a key", public: "Anyone, without a key" };
