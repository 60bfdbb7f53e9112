/** Runs test files as one, so that the catalog is built and the libraries are loaded once, and not for every file. */
function runTogether(files) {
  describe.each(files)("%s", (file) => {
    afterAll(() => jest.restoreAllMocks());
    require(`../${file}`);
  });
}

module.exports = { runTogether };
