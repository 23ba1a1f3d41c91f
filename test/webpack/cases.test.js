require('../support/case-suite').describeCases('webpack');
