const { In } = require("typeorm");

exports.own = ({ ctx }) => ({ owner: In([Number(ctx.headers["x-user"])]) });
