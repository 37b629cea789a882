// An ST7262 timing generator, whose line 20 has a front porch of 2 clocks.
`timescale 1ns / 1ps
module raster (input wire clk, input wire hold, output reg lcd_hsync_n, output reg lcd_vsync_n, output reg lcd_de);
    reg [9:0] x;
    reg [8:0] y;
    wire [9:0] last = y == 20 ? 809 : 819;

    always @(negedge clk) begin
        x <= hold || x == last ? 0 : x + 1;
        y <= hold ? 0 : x == last ? y + 1 : y;
        lcd_hsync_n <= hold || x >= 4;
        lcd_vsync_n <= hold || y >= 4;
        lcd_de <= !hold && x >= 8 && x < 808 && y >= 8;
    end
endmodule

module bench;
    reg pclk = 0;
    reg hold = 1;
    wire hsync_n, vsync_n, de;
    raster dut (pclk, hold, hsync_n, vsync_n, de);

    always #20 pclk = !pclk;

    initial begin
        $dumpfile("raster.vcd");
        $dumpvars(0, bench);
        #100 hold = 0;
        #1000000 $finish;
    end
endmodule
